"""Densities in, a CAD solid out."""
