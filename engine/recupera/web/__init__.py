"""Pages made from a rule tree: the workbench, the static site and the calculation report.

Each folder has one job. The modules beside them serve several, and `app` routes requests to them.

>>> from recupera.web.app import create_app
>>> create_app().test_client().get("/", follow_redirects=True).status_code
200
"""
