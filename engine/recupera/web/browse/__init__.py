"""The pages that show and compare rules, live or as a static site."""
