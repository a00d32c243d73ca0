# Converted from FloorPlan310 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.01, -2.4], [2.35, -2.4], [2.35, 1.2], [-2.01, 1.2]]
  height: 2.60
  windows:
    - {from: [-2.01, -0.73], to: [-2.01, 0.22], sill: 0.81, height: 1.39}
furniture:
  - {id: bed, category: bed, size: [1.52, 2.42, 1.09], position: [1.14, 0.24], rotation: 90}
  - {id: desk, category: desk, size: [1.85, 0.88, 1.77], position: [-0.96, -1.94], rotation: 0}
  - {id: nightstand, category: nightstand, size: [0.62, 0.37, 0.67], position: [1.7, -0.99], rotation: 90}
  - {id: chair, category: chair, size: [0.52, 0.59, 0.84], position: [-1.09, -1.57], rotation: 193}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.54], position: [-1.67, -2.19], rotation: 0, elevation: 1.77, support: desk}
