<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.skewexplorer.SkewExplorer</id>
  <name>Skew Explorer</name>
  <summary>Explore the skew morphisms of cyclic groups</summary>
  <summary xml:lang="sk">Skúmajte kosomorfizmy cyklických grúp</summary>
  <summary xml:lang="zh-CN">探索循环群的斜态射</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <developer_name>The Skew Explorer contributors</developer_name>
  <description>
    <p>
      Skew Explorer computes all skew morphisms of a cyclic group on demand, by the recursive
      characterisation of Bachratý and Hagara, and gives each a permanent label.
    </p>
    <ul>
      <li>Browse, sort and filter the morphisms and their classes</li>
      <li>Draw their cycles and reduction trees, and save the figures as SVG, PDF, PNG or TikZ</li>
      <li>Identify a pasted permutation, or see why it is not skew</li>
      <li>Plot the census and test theorems on it</li>
      <li>Export tables as CSV, JSON, GAP or LaTeX</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.skewexplorer.SkewExplorer.desktop</launchable>
  <provides>
    <binary>skew-explorer</binary>
    <binary>skew</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-25"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
