# Converted from FloorPlan309 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-3.89, -3.33], [2.2, -3.33], [2.2, 4.02], [-3.89, 4.02]]
  height: 2.85
  windows:
    - {from: [-3.89, 0.02], to: [-3.89, 1.18], sill: 0.94, height: 1.61}
    - {from: [-3.89, -1.23], to: [-3.89, -0.08], sill: 0.94, height: 1.61}
    - {from: [-0.95, -3.33], to: [-0.01, -3.33], sill: 1.60, height: 1.20}
    - {from: [-2.42, -3.33], to: [-1.49, -3.33], sill: 1.60, height: 1.20}
furniture:
  - {id: bed, category: bed, size: [2.07, 2.41, 1.35], position: [0.94, 0.66], rotation: 90}
  - {id: armchair_1, category: armchair, size: [0.76, 0.77, 0.73], position: [-0.95, 3.59], rotation: 184}
  - {id: armchair_2, category: armchair, size: [0.76, 0.77, 0.73], position: [-2.17, 3.6], rotation: 181}
  - {id: armchair_3, category: armchair, size: [0.76, 0.77, 0.73], position: [-3.35, 3.38], rotation: 210}
  - {id: nightstand, category: nightstand, size: [0.67, 0.66, 0.54], position: [1.77, 2.38], rotation: 0}
  - {id: chair, category: chair, size: [0.47, 0.51, 0.97], position: [-2.01, -2.53], rotation: 195}
  - {id: tv, category: tv, size: [1.28, 0.08, 0.81], position: [-3.85, 2.12], rotation: 270, elevation: 1.37}
  - {id: table_lamp, category: table_lamp, size: [0.49, 0.49, 0.86], position: [1.86, 2.43], rotation: 359, elevation: 0.58, support: nightstand}
