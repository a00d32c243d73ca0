# Converted from FloorPlan208 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-5.01, -4.95], [-1.3, -4.95], [-1.3, -3.1], [2, -3.1], [2, 2.47], [-2.7, 2.47], [-2.7, -1.3], [-5.01, -1.3]]
  height: 2.60
furniture:
  - {id: sofa, category: sofa, size: [2.15, 1.02, 0.92], position: [0.88, -0.63], rotation: 45}
  - {id: tv_stand, category: tv_stand, size: [1.2, 0.6, 0.75], position: [-2.25, 0.76], rotation: 270}
  - {id: dining_table, category: dining_table, size: [1.78, 0.99, 0.78], position: [-3.1, -3.61], rotation: 90}
  - {id: armchair, category: armchair, size: [0.86, 0.89, 0.82], position: [-0.57, 1.97], rotation: 180}
  - {id: side_table, category: side_table, size: [0.83, 0.33, 0.87], position: [1.8, 1.09], rotation: 90}
  - {id: chair_1, category: chair, size: [0.45, 0.54, 1.04], position: [-2.69, -3.3], rotation: 75}
  - {id: chair_2, category: chair, size: [0.45, 0.54, 1.04], position: [-3.13, -4.42], rotation: 15}
  - {id: chair_3, category: chair, size: [0.45, 0.54, 1.04], position: [-3.18, -2.81], rotation: 195}
  - {id: chair_4, category: chair, size: [0.45, 0.54, 1.04], position: [-3.5, -3.72], rotation: 270}
  - {id: ottoman, category: ottoman, size: [0.86, 0.52, 0.42], position: [-0.58, 1.05], rotation: 180}
  - {id: floor_lamp, category: floor_lamp, size: [0.41, 0.41, 1.86], position: [1.71, 0.37], rotation: 0}
  - {id: tv, category: tv, size: [1, 0.57, 0.81], position: [-2.3, 0.76], rotation: 270, elevation: 0.75, support: tv_stand}
