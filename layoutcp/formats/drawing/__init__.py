"""A floor plan as strokes and text that belong to no file format. SVG, PDF and DXF all draw these."""
