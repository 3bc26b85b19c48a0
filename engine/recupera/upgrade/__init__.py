"""Takes one's own rules from release to release: reviews a layer, renames in it, and makes one of a whole copy.

>>> from recupera.upgrade.releases import versions
>>> versions()[:2]
['1.0.0', '1.1.0']
"""
