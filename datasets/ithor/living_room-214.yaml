# Converted from FloorPlan214 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-5, 0.26], [-0.05, 0.26], [-0.05, 7.08], [-5, 7.08]]
  height: 2.60
  windows:
    - {from: [-0.05, 0.52], to: [-0.05, 2.72], sill: 0.70, height: 1.74}
    - {from: [-2.38, 0.26], to: [-0.38, 0.26], sill: 0.70, height: 1.74}
    - {from: [-4.66, 0.26], to: [-2.66, 0.26], sill: 0.67, height: 1.75}
furniture:
  - {id: sofa_1, category: sofa, size: [2.86, 0.93, 0.85], position: [-2.49, 0.73], rotation: 0}
  - {id: sofa_2, category: sofa, size: [2.86, 0.93, 0.85], position: [-4.36, 2.93], rotation: 270}
  - {id: coffee_table, category: coffee_table, size: [1.77, 0.98, 0.44], position: [-2.65, 4.06], rotation: 90}
  - {id: armchair, category: armchair, size: [1, 0.98, 0.92], position: [-4.43, 6.45], rotation: 270}
  - {id: side_table, category: side_table, size: [0.62, 0.63, 0.59], position: [-0.59, 0.84], rotation: 0}
  - {id: floor_lamp, category: floor_lamp, size: [0.54, 0.55, 1.9], position: [-4.51, 0.68], rotation: 0}
  - {id: plant, category: plant, size: [0.31, 0.42, 0.72], position: [-2.63, 4.18], rotation: 0, elevation: 0.46, support: coffee_table}
  - {id: tv, category: tv, size: [1.31, 0.17, 0.65], position: [-0.83, 3.94], rotation: 90, elevation: 1.34}
  - {id: table_lamp, category: table_lamp, size: [0.47, 0.46, 0.51], position: [-0.49, 0.69], rotation: 0, elevation: 0.61, support: side_table}
