# Converted from FloorPlan302 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.41, -2.18], [1.87, -2.18], [1.87, 1.5], [-1.41, 1.5]]
  height: 2.60
  windows:
    - {from: [-1, -2.18], to: [0.1, -2.18], sill: 0.83, height: 1.35}
furniture:
  - {id: single_bed, category: single_bed, size: [1.25, 2.08, 0.92], position: [1.24, -0.95], rotation: 0}
  - {id: desk, category: desk, size: [1.74, 1.21, 0.8], position: [-0.8, -1.03], rotation: 270}
  - {id: side_table, category: side_table, size: [0.62, 0.37, 0.67], position: [0.3, 1.23], rotation: 180}
  - {id: nightstand, category: nightstand, size: [0.37, 0.4, 0.67], position: [0.41, -1.68], rotation: 0}
  - {id: chair, category: chair, size: [0.42, 0.47, 0.87], position: [-0.67, -1.3], rotation: 143}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.4], position: [0.47, 1.35], rotation: 0, elevation: 0.67, support: side_table}
