# Converted from FloorPlan323 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.77, -3.5], [3.01, -3.5], [3.01, 2], [-0.7, 2], [-0.7, -0.05], [-2.77, -0.05]]
  height: 2.60
  windows:
    - {from: [-1.6, -3.5], to: [0, -3.5], sill: 0.90, height: 1.20}
    - {from: [3.01, -1.4], to: [3.01, -0.6], sill: 0.90, height: 1.28}
furniture:
  - {id: bed, category: bed, size: [1.67, 2.45, 1.03], position: [-1.55, -1.85], rotation: 270}
  - {id: sofa, category: sofa, size: [1.96, 0.91, 0.82], position: [2.39, -0.29], rotation: 90}
  - {id: dresser, category: dresser, size: [0.91, 0.39, 1.23], position: [2.69, 1.51], rotation: 90}
  - {id: desk, category: desk, size: [1.39, 0.56, 0.9], position: [2.32, -3.22], rotation: 0}
  - {id: nightstand_1, category: nightstand, size: [0.62, 0.37, 0.67], position: [-2.42, -0.51], rotation: 270}
  - {id: nightstand_2, category: nightstand, size: [0.62, 0.37, 0.67], position: [-2.42, -3.15], rotation: 270}
  - {id: chair, category: chair, size: [0.45, 0.54, 1.04], position: [2.57, -2.88], rotation: 185}
  - {id: table_lamp_1, category: table_lamp, size: [0.19, 0.19, 0.35], position: [2.76, -3.32], rotation: 270, elevation: 0.89, support: desk}
  - {id: table_lamp_2, category: table_lamp, size: [0.18, 0.14, 0.33], position: [-2.46, -0.53], rotation: 270, elevation: 0.67, support: nightstand_1}
