# Converted from FloorPlan223 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-3.91, -1.97], [4.22, -1.97], [4.22, 1.45], [0.02, 1.45], [0.02, 2.99], [-3.91, 2.99]]
  height: 2.60
  windows:
    - {from: [-2.46, -1.97], to: [-1.54, -1.97], sill: 0.85, height: 1.30}
    - {from: [1.04, -1.97], to: [1.96, -1.97], sill: 0.85, height: 1.30}
    - {from: [3.04, -1.97], to: [3.96, -1.97], sill: 0.85, height: 1.30}
furniture:
  - {id: sofa, category: sofa, size: [2.55, 0.98, 1.3], position: [-3.42, -0.04], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.02, 0.35, 0.71], position: [-1.86, 2.79], rotation: 180}
  - {id: dining_table, category: dining_table, size: [1.77, 1, 0.78], position: [1.88, -0.29], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.01, 0.66, 0.44], position: [-2.02, 0.02], rotation: 90}
  - {id: armchair_1, category: armchair, size: [0.76, 0.77, 0.73], position: [-0.42, 1.07], rotation: 90}
  - {id: armchair_2, category: armchair, size: [0.76, 0.77, 0.73], position: [-0.43, 1.93], rotation: 90}
  - {id: armchair_3, category: armchair, size: [0.76, 0.77, 0.73], position: [-2, -1.58], rotation: 0}
  - {id: side_table_1, category: side_table, size: [0.34, 0.35, 0.61], position: [-3.6, 1.43], rotation: 0}
  - {id: side_table_2, category: side_table, size: [0.34, 0.35, 0.61], position: [-3.59, -1.61], rotation: 0}
  - {id: chair_1, category: chair, size: [0.39, 0.46, 1.03], position: [1.46, 0.2], rotation: 195}
  - {id: chair_2, category: chair, size: [0.39, 0.46, 1.03], position: [1.64, -0.85], rotation: 0}
  - {id: chair_3, category: chair, size: [0.39, 0.46, 1.03], position: [2.22, 0.15], rotation: 173}
  - {id: chair_4, category: chair, size: [0.39, 0.46, 1.03], position: [2.29, -0.78], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.52, 0.52, 1.86], position: [-0.33, 2.73], rotation: 0}
  - {id: plant, category: plant, size: [0.34, 0.3, 0.66], position: [-3.62, -1.59], rotation: 0, elevation: 0.60, support: side_table_2}
  - {id: tv, category: tv, size: [1, 0.37, 0.81], position: [-1.86, 2.77], rotation: 180, elevation: 0.71, support: tv_stand}
