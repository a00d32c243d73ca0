# Converted from FloorPlan217 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-5.13, -0.06], [0.33, -0.06], [0.33, 5], [-5.13, 5]]
  height: 2.60
  windows:
    - {from: [-2.4, -0.06], to: [-1.05, -0.06], sill: 0.78, height: 1.54}
    - {from: [-3.98, -0.06], to: [-2.63, -0.06], sill: 0.78, height: 1.54}
furniture:
  - {id: sofa, category: sofa, size: [2.57, 1.03, 1.03], position: [-2.54, 0.7], rotation: 0}
  - {id: tv_stand, category: tv_stand, size: [2.29, 0.7, 1.05], position: [-4.74, 2.6], rotation: 270}
  - {id: coffee_table, category: coffee_table, size: [1.02, 0.77, 0.44], position: [-2.41, 2.55], rotation: 0}
  - {id: armchair_1, category: armchair, size: [1.49, 1.21, 1.1], position: [-0.28, 1.72], rotation: 90}
  - {id: armchair_2, category: armchair, size: [1.49, 1.21, 1.1], position: [-0.28, 3.32], rotation: 90}
  - {id: side_table, category: side_table, size: [0.72, 0.72, 0.7], position: [-0.04, 4.62], rotation: 180}
  - {id: chair, category: chair, size: [0.59, 0.66, 1.23], position: [-4.74, 4.6], rotation: 270}
  - {id: floor_lamp, category: floor_lamp, size: [0.4, 0.4, 1.8], position: [-4.66, 0.42], rotation: 0}
  - {id: plant, category: plant, size: [0.47, 0.4, 0.83], position: [-4.84, 1.63], rotation: 0, elevation: 0.98, support: tv_stand}
  - {id: tv, category: tv, size: [1.42, 0.32, 0.93], position: [-4.83, 2.43], rotation: 270, elevation: 0.98, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.54], position: [0.02, 4.68], rotation: 0, elevation: 0.70, support: side_table}
