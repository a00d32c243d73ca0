# Converted from FloorPlan304 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.86, -1.8], [1.91, -1.8], [1.91, 2.73], [-1.86, 2.73]]
  height: 2.60
  windows:
    - {from: [0.2, -1.8], to: [1.9, -1.8], sill: 0.82, height: 1.63}
furniture:
  - {id: single_bed, category: single_bed, size: [1.15, 2.52, 2.32], position: [-1.29, 1.41], rotation: 0}
  - {id: desk, category: desk, size: [1.63, 0.66, 1.64], position: [-0.99, -1.41], rotation: 0}
  - {id: chair_1, category: chair, size: [0.49, 0.59, 1.09], position: [0.88, -1.43], rotation: 330}
  - {id: chair_2, category: chair, size: [0.48, 0.58, 1.08], position: [-0.64, -1.2], rotation: 165}
  - {id: table_lamp, category: table_lamp, size: [0.22, 0.19, 0.37], position: [-0.34, -1.56], rotation: 0, elevation: 1.54, support: desk}
