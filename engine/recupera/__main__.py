from recupera.cli import main

main()
