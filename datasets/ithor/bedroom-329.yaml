# Converted from FloorPlan329 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: bedroom
  outline: [[-1.45, -2.7], [2.65, -2.7], [2.65, 1.15], [-1.45, 1.15]]
  height: 2.60
  windows:
    - {from: [-1.45, -0.47], to: [-1.45, 0.38], sill: 0.83, height: 1.35}
    - {from: [-1.45, -1.77], to: [-1.45, -0.92], sill: 0.83, height: 1.35}
furniture:
  - {id: bed, category: bed, size: [1.59, 1.87, 0.94], position: [-0.12, -1.67], rotation: 0}
  - {id: desk, category: desk, size: [1.24, 0.62, 0.62], position: [-0.28, 0.83], rotation: 180}
  - {id: nightstand_1, category: nightstand, size: [0.47, 0.36, 0.67], position: [0.95, -2.47], rotation: 0}
  - {id: nightstand_2, category: nightstand, size: [0.47, 0.36, 0.67], position: [-1.2, -2.47], rotation: 0}
  - {id: table_lamp, category: table_lamp, size: [0.28, 0.28, 0.5], position: [0.92, -2.44], rotation: 0, elevation: 0.67, support: nightstand_1}
