"""Inputs to values, traces, requirements and notices."""
