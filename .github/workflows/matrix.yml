# Runs the conformance suite, shows the matrix on the job's page, and publishes it on GitHub Pages.
# Publishing needs "GitHub Actions" as the source in the repository's settings for Pages.
name: Conformance matrix

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  matrix:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    outputs:
      built: ${{ steps.page.outcome == 'success' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Run the suite
        run: |
          mkdir site
          ./concord conformance --html site/index.html --svg site/matrix.svg \
            --json site/rows.jsonl --junit site/junit.xml --markdown "$GITHUB_STEP_SUMMARY"
      # A finding fails the job, and is just what the page should show.
      - id: page
        if: ${{ !cancelled() && hashFiles('site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    needs: matrix
    if: ${{ !cancelled() && needs.matrix.outputs.built == 'true' && github.ref == 'refs/heads/main' }}
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
