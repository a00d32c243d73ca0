# Converted from FloorPlan328 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.07, -1.86], [3.36, -1.86], [3.36, 1.04], [-1.07, 1.04]]
  height: 2.60
  windows:
    - {from: [1.24, -1.86], to: [2.32, -1.86], sill: 0.89, height: 1.25}
    - {from: [0.12, -1.86], to: [1.2, -1.86], sill: 0.90, height: 1.07}
furniture:
  - {id: bed, category: bed, size: [1.37, 1.87, 0.65], position: [0.23, -0.92], rotation: 0}
  - {id: desk, category: desk, size: [1.59, 0.5, 0.79], position: [2.5, -1.59], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.62, 0.32, 0.52], position: [1.24, -1.62], rotation: 0}
  - {id: chair, category: chair, size: [0.46, 0.59, 0.84], position: [2.25, -1.48], rotation: 192}
  - {id: plant, category: plant, size: [0.47, 0.43, 0.65], position: [-0.84, 0.82], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.42], position: [3.16, -1.67], rotation: 45, elevation: 0.79, support: desk}
