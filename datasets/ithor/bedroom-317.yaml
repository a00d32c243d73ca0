# Converted from FloorPlan317 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.46, -2.2], [2.52, -2.2], [2.52, 1.7], [-2.46, 1.7]]
  height: 3.18
  windows:
    - {from: [0.91, -2.2], to: [1.94, -2.2], sill: 0.90, height: 2.23}
    - {from: [-1.94, -2.2], to: [-0.91, -2.2], sill: 0.90, height: 2.23}
furniture:
  - {id: bed, category: bed, size: [1.44, 2.09, 0.72], position: [1.38, 0.09], rotation: 90}
  - {id: dresser, category: dresser, size: [1.61, 0.59, 0.97], position: [0.01, -1.68], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.43, 0.37, 0.56], position: [2.25, 1.33], rotation: 90}
  - {id: table_lamp, category: table_lamp, size: [0.25, 0.29, 0.42], position: [2.3, 1.44], rotation: 45, elevation: 0.56, support: nightstand}
