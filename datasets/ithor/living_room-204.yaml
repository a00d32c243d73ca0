# Converted from FloorPlan204 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-4.41, -0.32], [-3.2, -0.32], [-3.2, -3.64], [-0.3, -3.64], [-0.3, -0.2], [0.7, -0.2], [0.7, 6.68], [-4.41, 6.68]]
  height: 2.60
  windows:
    - {from: [-4.41, 5.75], to: [-4.41, 6.23], sill: 0.85, height: 1.68}
    - {from: [-4.41, 1.55], to: [-4.41, 2.03], sill: 0.85, height: 1.68}
    - {from: [-4.41, 2.55], to: [-4.41, 3.03], sill: 0.85, height: 1.68}
    - {from: [-0.37, 6.68], to: [0.11, 6.68], sill: 0.85, height: 1.68}
    - {from: [-3.87, 6.68], to: [-3.39, 6.68], sill: 0.85, height: 1.68}
furniture:
  - {id: sofa_1, category: sofa, size: [2.52, 1.13, 1.01], position: [-2.16, 6.12], rotation: 180}
  - {id: sofa_2, category: sofa, size: [2.52, 1.12, 1.01], position: [-3.79, 4.15], rotation: 270}
  - {id: tv_stand, category: tv_stand, size: [1.22, 0.9, 0.69], position: [-0.12, 5.87], rotation: 135}
  - {id: desk, category: desk, size: [1.98, 0.78, 0.73], position: [-0.35, 1.38], rotation: 180}
  - {id: dining_table, category: dining_table, size: [1.81, 1.01, 0.64], position: [-1.78, -2.08], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.14, 1.12, 0.44], position: [-1.97, 4.19], rotation: 0}
  - {id: armchair, category: armchair, size: [0.87, 0.91, 0.82], position: [-2.63, 2.42], rotation: 0}
  - {id: chair_1, category: chair, size: [0.52, 0.59, 0.84], position: [-0.43, 3.6], rotation: 90}
  - {id: chair_2, category: chair, size: [0.52, 0.59, 0.84], position: [-0.48, 4.45], rotation: 90}
  - {id: chair_3, category: chair, size: [0.52, 0.59, 0.84], position: [-0.64, 0.99], rotation: 2}
  - {id: chair_4, category: chair, size: [0.63, 0.49, 0.83], position: [-1.35, -2.88], rotation: 11}
  - {id: chair_5, category: chair, size: [0.63, 0.51, 0.84], position: [-1.51, -1.32], rotation: 173}
  - {id: chair_6, category: chair, size: [0.63, 0.49, 0.83], position: [-2.19, -2.84], rotation: 358}
  - {id: chair_7, category: chair, size: [0.63, 0.49, 0.83], position: [-2.22, -1.3], rotation: 192}
  - {id: floor_lamp, category: floor_lamp, size: [0.43, 0.43, 1.87], position: [0.4, 5.16], rotation: 0}
  - {id: plant, category: plant, size: [0.24, 0.41, 0.47], position: [-1.83, -2], rotation: 45, elevation: 0.64, support: dining_table}
  - {id: tv, category: tv, size: [1.1, 0.25, 0.79], position: [-0.15, 5.79], rotation: 135, elevation: 0.69, support: tv_stand}
  - {id: table_lamp, category: table_lamp, size: [0.3, 0.3, 0.31], position: [0.28, 1.38], rotation: 0, elevation: 0.74, support: desk}
