# Converted from FloorPlan218 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-7.2, 2.05], [-3.89, 2.05], [-3.89, 0.05], [1.2, 0.05], [1.2, 7.03], [-7.2, 7.03]]
  height: 3.29
  windows:
    - {from: [-3.47, 0.05], to: [-0.63, 0.05], sill: 0.05, height: 3.19}
    - {from: [-5.29, 2.05], to: [-4.57, 2.05], sill: 0.02, height: 1.95}
    - {from: [-6.07, 2.05], to: [-5.55, 2.05], sill: 0.29, height: 1.56}
furniture:
  - {id: sofa, category: sofa, size: [2.72, 1.21, 1.17], position: [-2.48, 3.29], rotation: 232}
  - {id: tv_stand, category: tv_stand, size: [1.67, 0.53, 0.97], position: [0.85, 3.71], rotation: 90}
  - {id: dining_table, category: dining_table, size: [1.79, 1, 0.78], position: [-5.64, 4.91], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.02, 0.94, 0.3], position: [-1.55, 2.53], rotation: 51}
  - {id: side_table_1, category: side_table, size: [0.71, 0.77, 0.54], position: [0.73, 6.64], rotation: 90}
  - {id: side_table_2, category: side_table, size: [0.71, 0.77, 0.54], position: [-3.41, 1.66], rotation: 270}
  - {id: chair_1, category: chair, size: [0.63, 0.87, 1.07], position: [-0.16, 6.44], rotation: 210}
  - {id: chair_2, category: chair, size: [0.63, 0.87, 1.07], position: [-3.19, 0.87], rotation: 263}
  - {id: chair_3, category: chair, size: [0.4, 0.47, 1.03], position: [-5.18, 5.29], rotation: 94}
  - {id: chair_4, category: chair, size: [0.4, 0.47, 1.03], position: [-5.19, 4.68], rotation: 79}
  - {id: chair_5, category: chair, size: [0.4, 0.47, 1.03], position: [-5.58, 4.1], rotation: 2}
  - {id: chair_6, category: chair, size: [0.4, 0.47, 1.03], position: [-5.63, 5.76], rotation: 180}
  - {id: chair_7, category: chair, size: [0.4, 0.47, 1.03], position: [-6.04, 5.24], rotation: 266}
  - {id: chair_8, category: chair, size: [0.4, 0.47, 1.03], position: [-6.05, 4.56], rotation: 274}
  - {id: floor_lamp, category: floor_lamp, size: [0.49, 0.51, 1.84], position: [-3.5, 0.4], rotation: 0}
  - {id: plant, category: plant, size: [0.23, 0.25, 0.85], position: [-3.58, 1.66], rotation: 0, elevation: 0.54, support: side_table_2}
  - {id: tv, category: tv, size: [1.22, 0.59, 0.88], position: [0.89, 3.73], rotation: 90, elevation: 0.95, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.22, 0.19, 0.37], position: [0.89, 6.82], rotation: 0, elevation: 0.54, support: side_table_1}
