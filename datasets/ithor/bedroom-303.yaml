# Converted from FloorPlan303 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.98, -2.89], [2.2, -2.89], [2.2, 0.5], [-1.98, 0.5]]
  height: 2.60
  windows:
    - {from: [0.02, -2.89], to: [0.87, -2.89], sill: 0.82, height: 1.35}
furniture:
  - {id: single_bed, category: single_bed, size: [1.05, 1.92, 0.65], position: [-1.02, -1.85], rotation: 270}
  - {id: desk, category: desk, size: [1.13, 0.53, 0.59], position: [-1.66, -0.39], rotation: 270}
  - {id: bookshelf, category: bookshelf, size: [1.07, 0.2, 0.61], position: [1.59, -2.3], rotation: 0}
  - {id: side_table, category: side_table, size: [0.92, 0.47, 0.69], position: [0.43, -2.66], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.33, 0.29, 0.5], position: [-1.83, -1.14], rotation: 270}
  - {id: chair, category: chair, size: [0.38, 0.48, 0.68], position: [-1.43, -0.32], rotation: 74}
  - {id: table_lamp, category: table_lamp, size: [0.19, 0.19, 0.35], position: [-1.85, -0.79], rotation: 270, elevation: 0.59, support: desk}
