# Converted from FloorPlan327 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.75, -2.7], [1.45, -2.7], [1.45, 2.11], [-1.75, 2.11]]
  height: 2.60
  windows:
    - {from: [-1.19, -2.7], to: [-0.71, -2.7], sill: 0.01, height: 2.09}
    - {from: [0.01, -2.7], to: [0.49, -2.7], sill: 0.01, height: 2.09}
    - {from: [-0.59, -2.7], to: [-0.11, -2.7], sill: 0.01, height: 2.09}
furniture:
  - {id: single_bed, category: single_bed, size: [1.1, 2.36, 0.74], position: [-1.2, -0.23], rotation: 0}
  - {id: desk, category: desk, size: [1.26, 0.44, 0.58], position: [0.45, -2.43], rotation: 0}
  - {id: side_table, category: side_table, size: [1.16, 0.5, 0.67], position: [-1.46, -2.05], rotation: 270}
  - {id: chair, category: chair, size: [0.65, 0.64, 0.85], position: [0.28, -2.24], rotation: 180}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.4], position: [-1.49, -2.42], rotation: 0, elevation: 0.67, support: side_table}
