# Converted from FloorPlan306 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.31, -1.95], [3.51, -1.95], [3.51, 1.41], [-1.31, 1.41]]
  height: 2.60
  windows:
    - {from: [0, -1.95], to: [1.5, -1.95], sill: 0.93, height: 1.61}
furniture:
  - {id: single_bed, category: single_bed, size: [1.23, 2.35, 1.03], position: [2.3, -1.06], rotation: 90}
  - {id: desk, category: desk, size: [1.39, 0.74, 0.9], position: [-0.61, -1.5], rotation: 0}
  - {id: side_table, category: side_table, size: [0.62, 0.32, 0.52], position: [2.44, 1.21], rotation: 180}
  - {id: chair, category: chair, size: [0.52, 0.59, 0.84], position: [-0.31, -1.1], rotation: 193}
  - {id: table_lamp, category: table_lamp, size: [0.22, 0.16, 0.39], position: [-0.12, -1.73], rotation: 0, elevation: 0.90, support: desk}
