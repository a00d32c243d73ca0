# Converted from FloorPlan320 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.05, -1.83], [1.89, -1.83], [1.89, 1.89], [-2.05, 1.89]]
  height: 2.60
furniture:
  - {id: single_bed, category: single_bed, size: [1.16, 2.02, 0.67], position: [-1.04, -0.69], rotation: 270}
  - {id: desk_1, category: desk, size: [1.55, 0.74, 0.71], position: [1.52, 0.39], rotation: 90}
  - {id: desk_2, category: desk, size: [1.83, 0.54, 1.11], position: [-1.72, 0.92], rotation: 270}
  - {id: side_table, category: side_table, size: [1.15, 0.35, 0.68], position: [0.58, -1.65], rotation: 0}
  - {id: chair, category: chair, size: [0.39, 0.37, 0.77], position: [-1.46, 0.94], rotation: 67}
  - {id: ottoman_1, category: ottoman, size: [0.28, 0.28, 0.31], position: [0.18, -0.65], rotation: 0}
  - {id: ottoman_2, category: ottoman, size: [0.28, 0.28, 0.21], position: [0.18, -0.36], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.29, 0.29, 0.51], position: [-1.85, 0.76], rotation: 0, elevation: 1.06, support: desk_2}
