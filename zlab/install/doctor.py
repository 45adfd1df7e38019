"""Find what would keep a chapter from running in JupyterLab, and say how to mend it."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from zlab.install.extras import is_installed

_SECONDS = 60
_NEW_KERNEL = "In this environment, run: python -m ipykernel install --user"
_EXTENSIONS = {
    "@jupyter-widgets/jupyterlab-manager": "jupyterlab-widgets",
    "anywidget": "anywidget",
}
# Jupyter replaces these with the Python that runs it.
_OWN_PYTHON = {"python", "python3", f"python3.{sys.version_info.minor}"}


def _stranger(folder: Path) -> str | None:
    if is_installed("zlab"):
        return (
            "An unrelated package named zlab is installed. Run python -m pip uninstall zlab, "
            "then install this course again from its repository."
        )
    for place in (folder, folder / "book"):
        for path in (place / "zlab.py", place / "zlab" / "__init__.py"):
            # A clone of the repository, such as a hub gives each student, has the library itself.
            if path.is_file() and not (place / "zlab" / "install" / "doctor.py").is_file():
                return f"{path} hides the course's library from notebooks beside it. Rename it."
    return None


def _kernel(_: Path) -> str | None:
    if not is_installed("ipykernel"):
        return 'There is no kernel. Run: python -m pip install "ipykernel<7"'
    from jupyter_client.kernelspec import KernelSpecManager, NoSuchKernel

    try:
        python = KernelSpecManager().get_kernel_spec("python3").argv[0]
    except (NoSuchKernel, ValueError, IndexError):
        return f"The kernel python3 is missing or damaged. {_NEW_KERNEL}"
    python = sys.executable if python in _OWN_PYTHON else python
    try:
        command = [python, "-P", "-c", "import ipykernel, zlab.widgets"]
        subprocess.run(command, capture_output=True, check=True, timeout=_SECONDS)
    except (OSError, subprocess.SubprocessError):
        return f"The kernel python3 runs {python}, which cannot load the course. {_NEW_KERNEL}"
    return None


def _widgets(_: Path) -> str | None:
    if not is_installed("jupyterlab"):
        return "JupyterLab is missing. Run: python -m pip install jupyterlab"
    from jupyter_core.paths import jupyter_path
    from jupyterlab_server.config import get_federated_extensions, get_page_config

    folders = jupyter_path("labextensions")
    found = get_federated_extensions(folders)
    disabled = get_page_config(folders).get("disabledExtensions", [])
    for name, package in _EXTENSIONS.items():
        if name not in found:
            return (
                f"JupyterLab cannot find {name}. "
                f"Run: python -m pip install --force-reinstall --no-deps {package}"
            )
        if name in disabled:
            return f"{name} is switched off. Run: jupyter labextension enable {name}"
    return None


_CHECKS: dict[str, Callable[[Path], str | None]] = {
    "Library": _stranger,
    "Kernel": _kernel,
    "Widgets": _widgets,
}


def examine(folder: Path) -> dict[str, str | None]:
    """Each check's problem and its remedy, or None where all is well."""
    return {name: check(folder) for name, check in _CHECKS.items()}
