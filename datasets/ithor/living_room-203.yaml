# Converted from FloorPlan203 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6.53, -1.95], [-2.05, -1.95], [-2.05, 0.02], [1.51, 0.02], [1.51, 7.05], [-6.53, 7.05]]
  height: 2.60
  windows:
    - {from: [1.51, 3.4], to: [1.51, 5.42], sill: 1.05, height: 1.32}
    - {from: [-5.26, -1.95], to: [-3.24, -1.95], sill: 0.80, height: 1.52}
furniture:
  - {id: sofa, category: sofa, size: [2.71, 1.78, 0.96], position: [-1.53, 2.59], rotation: 270}
  - {id: dining_table, category: dining_table, size: [1.47, 0.99, 0.75], position: [-4.29, -0.44], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.2, 0.71, 0.54], position: [0.41, 2.6], rotation: 90}
  - {id: armchair, category: armchair, size: [1.53, 1.07, 0.94], position: [0.42, 5.15], rotation: 180}
  - {id: side_table, category: side_table, size: [0.83, 0.33, 0.87], position: [-1.03, 0.18], rotation: 0}
  - {id: chair_1, category: chair, size: [0.4, 0.47, 1.03], position: [-3.42, -0.32], rotation: 90}
  - {id: chair_2, category: chair, size: [0.4, 0.47, 1.03], position: [-3.9, -0.83], rotation: 0}
  - {id: chair_3, category: chair, size: [0.4, 0.47, 1.03], position: [-4, 0.1], rotation: 180}
  - {id: chair_4, category: chair, size: [0.4, 0.47, 1.03], position: [-4.57, -0.84], rotation: 0}
  - {id: chair_5, category: chair, size: [0.4, 0.47, 1.03], position: [-4.67, 0.17], rotation: 180}
  - {id: chair_6, category: chair, size: [0.4, 0.47, 1.03], position: [-4.99, -0.4], rotation: 271}
  - {id: ottoman, category: ottoman, size: [0.86, 0.52, 0.42], position: [0.49, 4.31], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.55, 0.49, 1.9], position: [1.11, 6.8], rotation: 0}
  - {id: plant, category: plant, size: [0.37, 0.39, 0.52], position: [-0.78, 0.25], rotation: 0, elevation: 0.87, support: side_table}
  - {id: tv, category: tv, size: [1.29, 0.08, 0.78], position: [1.47, 2.56], rotation: 90, elevation: 1.30}
