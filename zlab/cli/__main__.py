import sys

from zlab.cli import main

sys.exit(main())
