# Converted from FloorPlan209 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-8.2, -5.4], [-0.6, -5.4], [-0.6, 0.03], [-8.2, 0.03]]
  height: 2.60
  windows:
    - {from: [-8.2, -2.31], to: [-8.2, -0.61], sill: 0.38, height: 2.05}
    - {from: [-8.2, -4.9], to: [-8.2, -3.19], sill: 0.38, height: 2.05}
furniture:
  - {id: sofa, category: sofa, size: [1.96, 0.91, 0.82], position: [-4.36, -2.09], rotation: 270}
  - {id: sideboard, category: sideboard, size: [2.29, 0.38, 0.7], position: [-3.5, -5.1], rotation: 0}
  - {id: coffee_table, category: coffee_table, size: [1.33, 0.85, 0.58], position: [-2.47, -2.49], rotation: 270}
  - {id: armchair, category: armchair, size: [0.86, 0.89, 0.82], position: [-4.35, -3.53], rotation: 270}
  - {id: side_table_1, category: side_table, size: [0.36, 0.35, 0.48], position: [-2.02, -5.08], rotation: 180}
  - {id: side_table_2, category: side_table, size: [0.8, 0.35, 0.48], position: [-5.43, -5.12], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.51, 0.51, 1.9], position: [-4.82, -5.12], rotation: 0}
  - {id: plant, category: plant, size: [0.39, 0.25, 0.68], position: [-5.61, -5.12], rotation: 0, elevation: 0.48, support: side_table_2}
  - {id: tv, category: tv, size: [1.28, 0.08, 0.81], position: [-0.64, -2.6], rotation: 90, elevation: 1.27}
