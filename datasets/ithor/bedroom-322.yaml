# Converted from FloorPlan322 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.87, -1.93], [3.18, -1.93], [3.18, 2.2], [-1.87, 2.2]]
  height: 2.98
  windows:
    - {from: [-0.35, -1.93], to: [0.35, -1.93], sill: 0.90, height: 2.03}
furniture:
  - {id: bed, category: bed, size: [1.91, 2.28, 1.76], position: [-0.73, 0.11], rotation: 270}
  - {id: dresser, category: dresser, size: [2.29, 0.7, 0.98], position: [2.82, 1.01], rotation: 90}
  - {id: armchair, category: armchair, size: [1.06, 0.74, 0.96], position: [2.59, -0.83], rotation: 60}
  - {id: nightstand_1, category: nightstand, size: [0.62, 0.36, 0.67], position: [-1.61, 1.48], rotation: 270}
  - {id: nightstand_2, category: nightstand, size: [0.62, 0.36, 0.67], position: [-1.61, -1.25], rotation: 270}
  - {id: table_lamp_1, category: table_lamp, size: [0.3, 0.3, 0.31], position: [-1.62, 1.49], rotation: 0, elevation: 0.67, support: nightstand_1}
  - {id: table_lamp_2, category: table_lamp, size: [0.3, 0.3, 0.31], position: [-1.63, -1.31], rotation: 0, elevation: 0.67, support: nightstand_2}
