# Writes the folder licenses/ of an archive: the notices of what it bundles, and a README with versions and sources.
# shellcheck shell=bash
# shellcheck disable=SC2154 # top, the archive's folder, is set by the script that includes this

# start_notices LICENCE_FILE SENTENCE: the sentence says where the sources are.
start_notices() {
    mkdir -p "$top/licenses"
    install -m644 LICENSE "$top/$1"
    cp -rL /usr/share/common-licenses "$top/licenses"
    printf '%s\n' "Skew Explorer is under the GNU GPL, in ../$1. It bundles what follows, each with its notices under its" \
        "name here. $2" '' >"$top/licenses/README"
}

list_bundled() {
    echo "$*" >>"$top/licenses/README"
}

# add_debian_notices PACKAGE…: for installed packages.
add_debian_notices() {
    local package built_using
    # shellcheck disable=SC2016 # dpkg's variables
    for package; do
        install -Dm644 "/usr/share/doc/$package/copyright" "$top/licenses/$package/copyright"
        built_using=$(dpkg-query -W -f '${Built-Using}' "$package")
        list_bundled "$(dpkg-query -W -f '${Package} ${Version}, from Debian: ${source:Package} ${source:Version}' \
            "$package")${built_using:+, built using $built_using}"
    done
}
