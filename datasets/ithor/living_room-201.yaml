# Converted from FloorPlan201 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-5.04, -0.33], [-0.05, -0.33], [-0.05, 6.67], [-5.04, 6.67]]
  height: 2.60
  windows:
    - {from: [-0.05, 0.93], to: [-0.05, 2.53], sill: 0.00, height: 1.90}
    - {from: [-0.05, 4.22], to: [-0.05, 5.71], sill: 0.32, height: 1.62}
furniture:
  - {id: sofa, category: sofa, size: [2.59, 0.98, 1.15], position: [-2.4, 3.4], rotation: 0}
  - {id: tv_stand, category: tv_stand, size: [1.01, 0.66, 0.72], position: [-2.39, 6.3], rotation: 180}
  - {id: dining_table, category: dining_table, size: [1.78, 0.99, 0.68], position: [-2.27, 1.42], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [0.63, 0.63, 0.64], position: [-2.33, 4.92], rotation: 0}
  - {id: armchair_1, category: armchair, size: [1, 0.98, 0.92], position: [-0.86, 5.97], rotation: 129}
  - {id: armchair_2, category: armchair, size: [1, 0.98, 0.92], position: [-4.37, 6], rotation: 207}
  - {id: side_table_1, category: side_table, size: [0.68, 0.27, 0.7], position: [-0.27, 3.37], rotation: 90}
  - {id: side_table_2, category: side_table, size: [1.13, 0.36, 0.73], position: [-2.11, -0.12], rotation: 0}
  - {id: side_table_3, category: side_table, size: [0.34, 0.34, 0.6], position: [-2.94, -0.1], rotation: 0}
  - {id: chair_1, category: chair, size: [0.49, 0.61, 0.88], position: [-1.33, 1.43], rotation: 90}
  - {id: chair_2, category: chair, size: [0.49, 0.61, 0.88], position: [-1.87, 1.03], rotation: 0}
  - {id: chair_3, category: chair, size: [0.49, 0.61, 0.88], position: [-1.86, 1.84], rotation: 175}
  - {id: chair_4, category: chair, size: [0.49, 0.61, 0.88], position: [-2.51, 0.99], rotation: 354}
  - {id: chair_5, category: chair, size: [0.49, 0.61, 0.88], position: [-2.51, 1.88], rotation: 195}
  - {id: chair_6, category: chair, size: [0.49, 0.61, 0.88], position: [-3.12, 1.42], rotation: 255}
  - {id: floor_lamp, category: floor_lamp, size: [0.49, 0.49, 2.08], position: [-0.57, 0.03], rotation: 43}
  - {id: plant, category: plant, size: [0.33, 0.29, 0.37], position: [-2.95, -0.13], rotation: 0, elevation: 0.60, support: side_table_3}
  - {id: tv, category: tv, size: [1.07, 0.41, 0.75], position: [-2.36, 6.26], rotation: 180, elevation: 0.72, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.28, 0.28, 0.5], position: [-0.27, 3.61], rotation: 0, elevation: 0.70, support: side_table_1}
