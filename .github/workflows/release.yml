name: Release

on:
  push:
    tags: ['[0-9]+.[0-9]+.[0-9]+']

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/check.yml

  draft:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Check that the tag is the manifest's version
        run: test "$GITHUB_REF_NAME" = "$(node -p 'require("./manifest.json").version')"
      - run: npm ci && npm run build
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes main.js manifest.json styles.css
        env:
          GH_TOKEN: ${{ github.token }}
