# Converted from FloorPlan313 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.48, -1.95], [2.04, -1.95], [2.04, 1.08], [-2.48, 1.08]]
  height: 2.60
  windows:
    - {from: [-1.01, -1.95], to: [1.01, -1.95], sill: 1.06, height: 1.11}
furniture:
  - {id: single_bed, category: single_bed, size: [1.33, 2.1, 0.9], position: [-1.69, -0.17], rotation: 181}
  - {id: desk, category: desk, size: [2.04, 0.66, 0.7], position: [0.63, -1.57], rotation: 0}
  - {id: bookshelf, category: bookshelf, size: [1.06, 0.35, 1.56], position: [1.56, 0.4], rotation: 90}
  - {id: side_table, category: side_table, size: [1.87, 0.63, 0.71], position: [1.72, 0.14], rotation: 90}
  - {id: chair, category: chair, size: [0.65, 0.64, 0.85], position: [0.89, -1.22], rotation: 185}
  - {id: plant, category: plant, size: [0.34, 0.36, 0.49], position: [1.49, 0.02], rotation: 238, elevation: 1.41, support: bookshelf}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.31], position: [1.29, -1.72], rotation: 359, elevation: 0.70, support: desk}
