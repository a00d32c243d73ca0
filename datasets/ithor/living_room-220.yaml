# Converted from FloorPlan220 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-6, -0.7], [0.31, -0.7], [0.31, 4.58], [-6, 4.58]]
  height: 2.60
  windows:
    - {from: [-1.61, -0.7], to: [-0.39, -0.7], sill: 0.70, height: 1.71}
    - {from: [-4.77, -0.7], to: [-3.55, -0.7], sill: 0.70, height: 1.71}
    - {from: [-3.19, -0.7], to: [-1.97, -0.7], sill: 0.70, height: 1.71}
furniture:
  - {id: sofa_1, category: sofa, size: [2.43, 0.96, 1.08], position: [-2.68, -0.14], rotation: 0}
  - {id: sofa_2, category: sofa, size: [2.72, 1.21, 1.18], position: [-3.79, 3.91], rotation: 180}
  - {id: sideboard, category: sideboard, size: [1.23, 0.45, 1.29], position: [-0.25, 3.61], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.21, 0.5, 0.47], position: [-2.65, 1.15], rotation: 0}
  - {id: armchair, category: armchair, size: [0.76, 0.7, 1.12], position: [-2.06, 4.23], rotation: 180}
  - {id: side_table, category: side_table, size: [0.77, 0.45, 0.83], position: [-0.27, 0.52], rotation: 90}
  - {id: chair, category: chair, size: [0.63, 0.49, 0.83], position: [-1.35, 4.25], rotation: 180}
  - {id: floor_lamp, category: floor_lamp, size: [0.42, 0.42, 1.91], position: [-4.1, -0.47], rotation: 0}
  - {id: plant, category: plant, size: [0.2, 0.19, 0.64], position: [-0.3, 0.31], rotation: 0, elevation: 0.84, support: side_table}
  - {id: tv, category: tv, size: [1.25, 0.3, 0.85], position: [0.16, 2], rotation: 90, elevation: 1.04}
