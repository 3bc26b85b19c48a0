"""Is a rule tree sound?"""
