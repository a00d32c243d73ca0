# Converted from FloorPlan230 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6, -0.03], [0.05, -0.03], [0.05, 8.98], [-6, 8.98]]
  height: 2.60
  windows:
    - {from: [0.05, 6.08], to: [0.05, 7.64], sill: 0.18, height: 2.05}
    - {from: [0.05, 2.18], to: [0.05, 3.74], sill: 0.18, height: 2.05}
    - {from: [0.05, 0.28], to: [0.05, 1.84], sill: 0.18, height: 2.04}
    - {from: [-3.75, -0.03], to: [-2.19, -0.03], sill: 0.18, height: 2.04}
    - {from: [0.05, 4.11], to: [0.05, 5.67], sill: 0.18, height: 2.05}
    - {from: [-1.87, -0.03], to: [-0.31, -0.03], sill: 0.18, height: 2.04}
    - {from: [-5.67, -0.03], to: [-4.11, -0.03], sill: 0.18, height: 2.04}
furniture:
  - {id: sofa, category: sofa, size: [2.59, 0.98, 1.15], position: [-1.69, 6.45], rotation: 90}
  - {id: dining_table, category: dining_table, size: [2.21, 1.24, 0.77], position: [-2.88, 2.22], rotation: 0}
  - {id: tv_stand, category: tv_stand, size: [1.43, 0.89, 0.5], position: [-3.13, 8.54], rotation: 180}
  - {id: coffee_table, category: coffee_table, size: [1.67, 0.81, 0.44], position: [-3.25, 6.6], rotation: 90}
  - {id: armchair_1, category: armchair, size: [0.76, 0.7, 0.91], position: [-2.69, 4.61], rotation: 0}
  - {id: armchair_2, category: armchair, size: [0.76, 0.7, 0.91], position: [-3.66, 4.55], rotation: 0}
  - {id: side_table_1, category: side_table, size: [0.56, 0.56, 0.68], position: [-0.4, 0.36], rotation: 31}
  - {id: side_table_2, category: side_table, size: [0.56, 0.56, 0.68], position: [-0.53, 8.52], rotation: 31}
  - {id: chair_1, category: chair, size: [0.52, 0.59, 0.84], position: [-0.33, 1], rotation: 113}
  - {id: chair_2, category: chair, size: [0.51, 0.64, 1], position: [-2.36, 2.74], rotation: 196}
  - {id: chair_3, category: chair, size: [0.51, 0.64, 1], position: [-2.47, 1.62], rotation: 338}
  - {id: chair_4, category: chair, size: [0.51, 0.64, 1], position: [-3.32, 1.7], rotation: 0}
  - {id: chair_5, category: chair, size: [0.51, 0.64, 1], position: [-3.34, 2.74], rotation: 170}
  - {id: floor_lamp, category: floor_lamp, size: [0.49, 0.49, 1.83], position: [-5.64, 8.53], rotation: 0}
  - {id: plant, category: plant, size: [0.32, 0.31, 0.64], position: [-3.21, 6.79], rotation: 0, elevation: 0.45, support: coffee_table}
  - {id: tv, category: tv, size: [1.12, 0.25, 0.86], position: [-3.11, 8.74], rotation: 180, elevation: 0.51, support: tv_stand}
  - {id: table_lamp_1, category: table_lamp, size: [0.3, 0.3, 0.54], position: [-0.35, 0.34], rotation: 0, elevation: 0.68, support: side_table_1}
  - {id: table_lamp_2, category: table_lamp, size: [0.3, 0.3, 0.54], position: [-0.43, 8.64], rotation: 0, elevation: 0.68, support: side_table_2}
