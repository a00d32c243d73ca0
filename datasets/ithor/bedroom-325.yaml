# Converted from FloorPlan325 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-2.45, 1.8], [-1.2, 1.8], [-1.2, -2.3], [3.95, -2.3], [3.95, 1.64], [0.7, 1.64], [0.7, 5.2], [-2.45, 5.2]]
  height: 2.61
  windows:
    - {from: [-2.45, 2.38], to: [-2.45, 3.44], sill: 0.63, height: 1.93}
    - {from: [-2.45, 3.57], to: [-2.45, 4.64], sill: 0.63, height: 1.93}
furniture:
  - {id: bed, category: bed, size: [1.47, 2.08, 0.92], position: [2.22, 0.56], rotation: 180}
  - {id: dresser_1, category: dresser, size: [2.29, 0.7, 0.98], position: [2.23, -1.95], rotation: 0}
  - {id: dresser_2, category: dresser, size: [1.68, 0.53, 0.73], position: [-0.94, -0.13], rotation: 270}
  - {id: bookshelf, category: bookshelf, size: [0.92, 0.35, 1.41], position: [-0.16, 3.22], rotation: 180}
  - {id: nightstand, category: nightstand, size: [0.62, 0.37, 0.67], position: [3.46, 1.33], rotation: 180}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.54], position: [3.59, 1.41], rotation: 0, elevation: 0.72, support: nightstand}
