"""Pages made from a rule tree: the workbench, the static site and the calculation report.

>>> from recupera.web.app import create_app
>>> create_app().test_client().get("/", follow_redirects=True).status_code
200
"""
