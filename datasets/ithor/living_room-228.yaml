# Converted from FloorPlan228 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6.14, -0.01], [0, -0.01], [0, 5.16], [-6.14, 5.16]]
  height: 2.60
  windows:
    - {from: [-6.14, 0.26], to: [-6.14, 1.5], sill: 0.52, height: 1.98}
    - {from: [-6.14, 3.74], to: [-6.14, 4.78], sill: 0.52, height: 1.98}
    - {from: [-6.14, 1.7], to: [-6.14, 2.54], sill: 0.52, height: 1.98}
furniture:
  - {id: sofa_1, category: sofa, size: [2.07, 0.83, 0.77], position: [-3.54, 0.46], rotation: 0}
  - {id: sofa_2, category: sofa, size: [2.48, 0.93, 0.91], position: [-5.48, 2.5], rotation: 270}
  - {id: dining_table, category: dining_table, size: [1.65, 1.61, 0.81], position: [-1.4, 1.45], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.33, 0.61, 0.4], position: [-4, 2.45], rotation: 90}
  - {id: side_table_1, category: side_table, size: [0.53, 0.5, 0.63], position: [-2.56, 4.69], rotation: 180}
  - {id: tv_stand, category: tv_stand, size: [0.85, 0.93, 0.67], position: [-3.78, 4.46], rotation: 180}
  - {id: side_table_2, category: side_table, size: [0.34, 0.35, 0.61], position: [-4.93, 0.27], rotation: 332}
  - {id: side_table_3, category: side_table, size: [0.34, 0.35, 0.61], position: [-5.67, 3.95], rotation: 0}
  - {id: chair_1, category: chair, size: [0.63, 0.49, 0.83], position: [-0.35, 1.66], rotation: 99}
  - {id: chair_2, category: chair, size: [0.63, 0.49, 0.83], position: [-0.67, 0.65], rotation: 39}
  - {id: chair_3, category: chair, size: [0.63, 0.49, 0.83], position: [-1.93, 2.42], rotation: 206}
  - {id: chair_4, category: chair, size: [0.63, 0.87, 1.07], position: [-5.17, 0.8], rotation: 306}
  - {id: floor_lamp, category: floor_lamp, size: [0.66, 0.6, 1.91], position: [-5.7, 4.72], rotation: 45}
  - {id: plant, category: plant, size: [0.47, 0.43, 0.65], position: [-5.71, 3.92], rotation: 0, elevation: 0.60, support: side_table_3}
  - {id: tv, category: tv, size: [1.04, 0.57, 0.82], position: [-3.79, 4.59], rotation: 180, elevation: 0.66, support: tv_stand}
