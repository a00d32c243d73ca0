# Converted from FloorPlan206 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-2, -2.7], [2.86, -2.7], [2.86, 1.67], [-2, 1.67]]
  height: 2.60
  windows:
    - {from: [0.34, -2.7], to: [1.27, -2.7], sill: 0.82, height: 1.43}
    - {from: [-1.26, -2.7], to: [-0.33, -2.7], sill: 0.82, height: 1.43}
furniture:
  - {id: sofa, category: sofa, size: [2.45, 1.1, 1.06], position: [0.12, 1.03], rotation: 180}
  - {id: tv_stand_1, category: tv_stand, size: [1.2, 0.6, 0.75], position: [-0.03, -2.39], rotation: 0}
  - {id: tv_stand_2, category: tv_stand, size: [1.9, 0.52, 0.75], position: [-1.74, -1.06], rotation: 270}
  - {id: coffee_table, category: coffee_table, size: [1.21, 0.5, 0.47], position: [0.02, -1.11], rotation: 180}
  - {id: bookshelf, category: bookshelf, size: [0.67, 0.3, 2.2], position: [-1.85, -2.36], rotation: 270}
  - {id: armchair, category: armchair, size: [1.17, 1.01, 1], position: [2.36, -2.04], rotation: 90}
  - {id: floor_lamp, category: floor_lamp, size: [0.49, 0.49, 1.86], position: [-1.57, 1.3], rotation: 0}
  - {id: plant, category: plant, size: [0.6, 0.57, 0.99], position: [-1.61, -1.71], rotation: 0, elevation: 0.75, support: tv_stand_2}
  - {id: tv, category: tv, size: [1.23, 0.37, 0.82], position: [-0.04, -2.48], rotation: 0, elevation: 0.75, support: tv_stand_1}
