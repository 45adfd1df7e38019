# The settings for publishers come first. book/guides/publishing.md explains them.
title: "zlab: the z-transform"
author: the zlab contributors
copyright: "2026"

zlab:
  chapters: all    # or, for example: 1-4, 6-8
  leave_out: []    # other pages, for example: [review, guides/instructors]
  solutions: true  # false leaves out the worked solutions and the answers to reveal
  solver:          # true or false; left empty, it comes and goes with the solutions
  engine: true     # false leaves out the Python that runs in the browser
  slides: true     # false leaves out each chapter's deck
  address: ""      # where the site will be; a downloaded notebook installs zlab from there

# Give the address of your copy of the repository, and each notebook gets launch buttons.
# Then run `zlab address`, so that the notebooks can install zlab on Colab.
repository:
  url: ""
  branch: main
launch_buttons:
  binderhub_url: https://mybinder.org
  jupyterhub_url: ""

# The site shows the stored outputs, which nbval has checked. `zlab refresh` renews them.
execute:
  execute_notebooks: "off"
  stderr_output: error

parse:
  myst_enable_extensions: [amsmath, dollarmath]

html:
  extra_footer: Text and figures under CC BY 4.0; code under the MIT licence.

sphinx:
  extra_extensions: [zlab.site.extension]
  config:
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
