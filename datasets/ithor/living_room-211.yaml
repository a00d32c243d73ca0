# Converted from FloorPlan211 of the iTHOR scenes of AI2-THOR as shipped in ProcTHOR,
# copyright 2022 Allen Institute for AI, Apache-2.0 (LICENSE.txt). The outline is inferred, with
# walkable grids from ALFRED (askforalfred/alfred), copyright 2019 ALFRED, MIT.
version: 1
room:
  type: living_room
  outline: [[-2.29, -2.44], [3.99, -2.44], [3.99, 0.45], [2.06, 0.45], [2.06, 2.2], [-2.29, 2.2]]
  height: 2.60
  windows:
    - {from: [-1.08, -2.44], to: [0.98, -2.44], sill: 0.23, height: 2.09}
    - {from: [2.2, -2.44], to: [3.3, -2.44], sill: 0.24, height: 2.08}
furniture:
  - {id: sofa, category: sofa, size: [1.93, 0.79, 1.02], position: [1.57, 0.43], rotation: 90}
  - {id: tv_stand, category: tv_stand, size: [1.42, 0.63, 0.59], position: [-1.97, 0.56], rotation: 270}
  - {id: dining_table, category: dining_table, size: [1.45, 0.8, 0.63], position: [3.58, -1.17], rotation: 90}
  - {id: coffee_table, category: coffee_table, size: [1.02, 0.65, 0.34], position: [0.17, 0.21], rotation: 90}
  - {id: bookshelf, category: bookshelf, size: [0.94, 0.47, 1.48], position: [-0.15, 1.92], rotation: 180}
  - {id: armchair, category: armchair, size: [0.76, 0.77, 0.73], position: [-1.76, -1.48], rotation: 300}
  - {id: side_table, category: side_table, size: [0.68, 0.27, 0.7], position: [1.57, -0.71], rotation: 180}
  - {id: floor_lamp, category: floor_lamp, size: [0.57, 0.57, 1.94], position: [1.69, 1.78], rotation: 270}
  - {id: plant, category: plant, size: [0.53, 0.54, 0.89], position: [-0.88, -2.17], rotation: 0}
  - {id: tv, category: tv, size: [1.23, 0.41, 0.82], position: [-2.05, 0.56], rotation: 270, elevation: 0.59, support: tv_stand}
