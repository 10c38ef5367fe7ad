FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-bookworm-slim
WORKDIR /opt/tideover
COPY --from=build /tmp/tideover-*.tgz ./
RUN npm install --prefix . --no-fund --no-audit ./tideover-*.tgz \
  && npm cache clean --force \
  && install -d -o node -g node /data
ENV NODE_ENV=production PATH=/opt/tideover/node_modules/.bin:$PATH TIDEOVER_DATA=/data
USER node
VOLUME /data
EXPOSE 4000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tideover"]
CMD ["serve", "--host", "0.0.0.0", "--port", "4000"]
