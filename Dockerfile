FROM node:22-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
COPY scripts scripts
RUN npm ci --no-audit --no-fund
COPY . .
# The optional packages are compilers and tools that libraries name as peers: half of the size.
RUN npm run build && npm prune --omit=dev --omit=optional --ignore-scripts && rm -rf .next/cache .cache

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN ln -s /app/bin/ticketrail.js /usr/local/bin/ticketrail && install -d -m 700 -o node -g node /data
USER node
WORKDIR /data
ENV DATA_DIR=/data PORT=3000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/v1/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["ticketrail"]
