# The conda-forge packages that ./dev installs into build/conda where it cannot use apt. The comment after each
# names its purposes, as in debian-packages.txt; "only" ties it to one system, as `uname -s` or with -`uname -m`.
name: skew-explorer
channels:
  - conda-forge
dependencies:
  - cxx-compiler  # cli
  - binutils  # cli only Linux
  # The oldest libc, so that what is built also runs on an old cluster.
  - sysroot_linux-64=2.17  # cli only Linux-x86_64
  - sysroot_linux-aarch64=2.17  # cli only Linux-aarch64
  - cmake>=3.25  # cli
  - ninja  # cli
  - cli11  # cli
  - sqlitecpp  # cli
  - libsqlite  # cli
  # From 6.10 it includes the plugins for Wayland.
  - qt6-main>=6.10  # window
  - patch  # window
  - benchmark  # test bench
  - gap-core  # test
  - parallel  # test
  - python>=3.10  # test
  - pybind11  # test
  - pandas  # test
  - sympy  # test
  - ruff  # python-lint
  - mypy  # python-lint
  - patchelf  # portable
  - ccache  # cache
