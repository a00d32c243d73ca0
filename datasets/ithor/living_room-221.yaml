# Converted from FloorPlan221 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.34, -3.2], [1.1, -3.2], [1.1, -0.55], [-0.05, -0.55], [-0.05, 1.39], [-4.34, 1.39]]
  height: 2.60
  windows:
    - {from: [-4, -3.2], to: [-1.98, -3.2], sill: 0.99, height: 1.11}
    - {from: [-0.05, -0.55], to: [-0.05, 0.73], sill: 0.10, height: 2.00}
furniture:
  - {id: sofa, category: sofa, size: [1.68, 0.68, 0.9], position: [-0.91, 0.95], rotation: 180}
  - {id: dining_table, category: dining_table, size: [1.79, 0.79, 0.78], position: [-3.43, -1.19], rotation: 0}
  - {id: tv_stand, category: tv_stand, size: [0.88, 0.37, 0.35], position: [-1.06, -2.47], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.06, 0.64, 0.35], position: [-1.09, -0.74], rotation: 0}
  - {id: armchair, category: armchair, size: [0.76, 0.77, 0.73], position: [0.67, -1.78], rotation: 90}
  - {id: side_table, category: side_table, size: [0.83, 0.33, 0.87], position: [-0.03, -2.53], rotation: 0}
  - {id: chair_1, category: chair, size: [0.42, 0.47, 0.87], position: [-3.07, -0.86], rotation: 180}
  - {id: chair_2, category: chair, size: [0.42, 0.47, 0.87], position: [-3.07, -1.54], rotation: 349}
  - {id: chair_3, category: chair, size: [0.42, 0.47, 0.87], position: [-3.81, -0.82], rotation: 195}
  - {id: chair_4, category: chair, size: [0.42, 0.47, 0.87], position: [-3.8, -1.57], rotation: 7}
  - {id: floor_lamp, category: floor_lamp, size: [0.52, 0.52, 1.85], position: [-2.19, 1.11], rotation: 0}
  - {id: tv, category: tv, size: [1.09, 0.41, 0.81], position: [-1.06, -2.46], rotation: 0, elevation: 0.45, support: tv_stand}
