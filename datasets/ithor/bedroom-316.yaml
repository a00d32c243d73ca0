# Converted from FloorPlan316 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.46, -2.5], [1.88, -2.5], [1.88, 0.77], [-2.46, 0.77]]
  height: 2.60
  windows:
    - {from: [0.21, -2.5], to: [1.39, -2.5], sill: 0.83, height: 1.33}
furniture:
  - {id: bed, category: bed, size: [1.54, 2.37, 0.92], position: [-1.7, -0.47], rotation: 180}
  - {id: desk, category: desk, size: [2.53, 1.92, 0.73], position: [0.62, -1.51], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.62, 0.37, 0.67], position: [-0.56, 0.54], rotation: 180}
  - {id: chair, category: chair, size: [0.65, 0.64, 0.85], position: [0.93, -1.74], rotation: 250}
  - {id: plant, category: plant, size: [0.46, 0.42, 1.09], position: [-0.88, -2.29], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.22, 0.2, 0.37], position: [-0.44, -2.28], rotation: 1, elevation: 0.69, support: desk}
