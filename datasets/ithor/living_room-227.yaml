# Converted from FloorPlan227 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6.95, -0.04], [0.1, -0.04], [0.1, 5.45], [-6.95, 5.45]]
  height: 2.60
  windows:
    - {from: [0.1, 3.03], to: [0.1, 4.14], sill: 0.07, height: 2.32}
    - {from: [0.1, 0.85], to: [0.1, 1.95], sill: 0.07, height: 2.32}
furniture:
  - {id: sofa, category: sofa, size: [2.08, 0.81, 0.61], position: [-3.33, 3.63], rotation: 180}
  - {id: dining_table, category: dining_table, size: [2.81, 1, 0.63], position: [-5.82, 2.56], rotation: 90}
  - {id: coffee_table_1, category: coffee_table, size: [1.01, 1.01, 0.27], position: [-2.67, 2], rotation: 84}
  - {id: coffee_table_2, category: coffee_table, size: [0.57, 0.57, 0.14], position: [-3, 1.73], rotation: 0}
  - {id: armchair_1, category: armchair, size: [0.98, 0.82, 0.62], position: [-1.01, 2.08], rotation: 90}
  - {id: armchair_2, category: armchair, size: [0.98, 0.82, 0.62], position: [-1.58, 3.29], rotation: 150}
  - {id: chair_1, category: chair, size: [0.47, 0.38, 0.77], position: [-5.37, 2.69], rotation: 354}
  - {id: chair_2, category: chair, size: [0.47, 0.38, 0.77], position: [-5.38, 3.37], rotation: 4}
  - {id: chair_3, category: chair, size: [0.47, 0.38, 0.77], position: [-5.41, 1.78], rotation: 0}
  - {id: chair_4, category: chair, size: [0.47, 0.38, 0.77], position: [-6.22, 2.52], rotation: 187}
  - {id: chair_5, category: chair, size: [0.47, 0.38, 0.77], position: [-6.26, 3.43], rotation: 165}
  - {id: chair_6, category: chair, size: [0.47, 0.38, 0.77], position: [-6.3, 1.67], rotation: 181}
  - {id: floor_lamp, category: floor_lamp, size: [0.66, 0.6, 1.89], position: [-0.32, 5.02], rotation: 300}
  - {id: tv, category: tv, size: [1.7, 0.11, 1.21], position: [-3.5, 0.05], rotation: 0, elevation: 0.82}
