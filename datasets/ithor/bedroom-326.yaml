# Converted from FloorPlan326 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-3.1, -3.2], [3.41, -3.2], [3.41, 0.62], [-3.1, 0.62]]
  height: 2.60
  windows:
    - {from: [1.7, -3.2], to: [2.9, -3.2], sill: 0.00, height: 2.11}
    - {from: [-1.6, -3.2], to: [-0.4, -3.2], sill: 0.00, height: 2.11}
furniture:
  - {id: single_bed_1, category: single_bed, size: [1.21, 2.37, 0.71], position: [-0.63, -0.61], rotation: 180}
  - {id: single_bed_2, category: single_bed, size: [1.3, 2.37, 0.71], position: [-2.45, -0.61], rotation: 180}
  - {id: desk, category: desk, size: [2.26, 0.49, 0.79], position: [3.14, -1.42], rotation: 90}
  - {id: nightstand, category: nightstand, size: [0.56, 0.33, 0.6], position: [-1.52, 0.41], rotation: 180}
  - {id: chair_1, category: chair, size: [0.65, 0.64, 0.85], position: [2.7, -1.21], rotation: 265}
  - {id: chair_2, category: chair, size: [0.65, 0.64, 0.85], position: [2.85, 0.01], rotation: 114}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.31], position: [3.13, -0.64], rotation: 356, elevation: 0.79, support: desk}
