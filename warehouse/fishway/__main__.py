from fishway.cli import main

raise SystemExit(main())
