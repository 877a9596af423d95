# Tests and builds the edition on every push, and publishes the main branch.
# Once, under Settings > Pages, choose "GitHub Actions" as the source.
name: edition

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm install
      - name: Restore what earlier builds made
        uses: actions/cache@v6
        with:
          path: .pecia
          key: pecia-${{ github.sha }}
          restore-keys: pecia-
      # With --no, npx runs the pecia of this project, and never downloads one.
      - run: npx --no pecia test
      - run: npx --no pecia run generate-all
      - uses: actions/upload-pages-artifact@v5
        with:
          path: target/www

  publish:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
